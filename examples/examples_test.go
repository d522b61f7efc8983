package examples

import (
	"io/fs"
	"slices"
	"strings"
	"testing"
)

func TestGalleryListsEveryInstanceOnce(t *testing.T) {
	want := []string{"figure1"}
	files, err := fs.ReadDir(instances, "instances")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		want = append(want, strings.TrimSuffix(file.Name(), ".json"))
	}
	var got []string
	for _, entry := range List() {
		got = append(got, entry.Name)
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("the gallery lists %v, want %v", got, want)
	}
}

// A card needs a title, a description and, for its thumbnail, coordinates.
func TestEveryExampleFillsItsCard(t *testing.T) {
	for _, entry := range List() {
		in, err := Load(entry.Name)
		if err != nil {
			t.Fatal(err)
		}
		if entry.Title == "" || in.Description == "" {
			t.Errorf("%s lacks a title or a description", entry.Name)
		}
		for _, v := range in.Vertices {
			if v.At == nil {
				t.Errorf("%s: %s has no place", entry.Name, v.ID)
			}
		}
	}
}

func TestUnknownNames(t *testing.T) {
	for _, name := range []string{"", "nope", "../gallery"} {
		if _, err := Load(name); err == nil || !strings.Contains(err.Error(), "no example named") {
			t.Errorf("Load(%q) fails with %v", name, err)
		}
	}
}
