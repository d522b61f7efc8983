package format_test

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"moatviz/engine/format"
	"moatviz/engine/internal/testkit"
)

func TestLimitsAreOptions(t *testing.T) {
	in := testkit.Sketch(t, "r a:1 b:0:2", "r-a a-b")
	for _, f := range format.Formats() {
		text := mustWrite(t, in, f)
		read := func(opts format.Options) error {
			_, _, err := format.ReadFiles(t.Context(), opts, format.File{Name: string(f), Content: strings.NewReader(text)})
			return err
		}
		if err := read(format.Options{MaxVertices: 3, MaxEdges: 2, MaxBytes: int64(len(text))}); err != nil {
			t.Error(err)
		}
		testkit.WantError(t, read(format.Options{MaxVertices: 2}), "more vertices than the limit of 2")
		testkit.WantError(t, read(format.Options{MaxEdges: 1}), "more edges than the limit of 1")
		testkit.WantError(t, read(format.Options{MaxBytes: int64(len(text)) - 1}), "larger than the limit")
	}
}

func TestRefusalsAllocateLittle(t *testing.T) {
	huge, err := os.Create(filepath.Join(t.TempDir(), "huge"))
	if err != nil {
		t.Fatal(err)
	}
	defer huge.Close()
	if err := huge.Truncate(1<<30 + 1); err != nil {
		t.Fatal(err)
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, _, err = format.Read("f", huge)
	testkit.WantError(t, err, "larger than the limit of 1024 MiB")
	for _, text := range []string{"SECTION Graph\nNodes 1000000000000", stp("Edges 1000000000000", ""), stp("E 1 2 1e999999999", "")} {
		if _, _, err := format.Read("f", strings.NewReader(text)); err == nil {
			t.Errorf("%q was accepted", text)
		}
	}
	if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 4<<20 {
		t.Errorf("allocated %d bytes", after.TotalAlloc-before.TotalAlloc)
	}
}

func TestBinaryFilesGetAdvice(t *testing.T) {
	for data, want := range map[string]string{
		"PK\x03\x04\x14\x00":          "the workbook or archive is damaged",
		"\xd0\xcf\x11\xe0\xa1\xb1":    "save each sheet as CSV",
		"\x1f\x8b\x08\x00":            "damaged or cut short",
		"\x89PNG\r\n\x1a\n":           "a picture",
		"\x7fELF\x02\x01\x01\x00\x00": "the file is binary; a graph must come as text",
	} {
		_, _, err := format.Read("f", strings.NewReader(data))
		testkit.WantError(t, err, want)
	}
}
