package format_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"moatviz/engine/format"
)

func caseFiles(tb testing.TB) map[string][]byte {
	tb.Helper()
	paths, err := filepath.Glob("../testdata/cases/*-*.json")
	if err != nil || len(paths) == 0 {
		tb.Fatalf("found no cases: %v", err)
	}
	files := map[string][]byte{}
	for _, path := range paths {
		if files[filepath.Base(path)], err = os.ReadFile(path); err != nil {
			tb.Fatal(err)
		}
	}
	return files
}

func TestCasesAreWrittenBackByteForByte(t *testing.T) {
	for name, data := range caseFiles(t) {
		in, warnings, err := format.Read(name, bytes.NewReader(data))
		if err != nil || len(warnings) > 0 {
			t.Fatalf("%s: error %v, warnings %q", name, err, warnings)
		}
		var out bytes.Buffer
		if err := format.WriteJSON(&out, in); err != nil {
			t.Fatal(err)
		}
		if !bytes.Equal(out.Bytes(), data) {
			t.Errorf("%s came back as\n%s", name, &out)
		}
	}
}
