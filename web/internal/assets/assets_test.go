package assets

import (
	"net/http"
	"net/http/httptest"
	"testing"
	"testing/fstest"
)

func TestOnlyAnUnchangedFileIsReused(t *testing.T) {
	get := func(content, etag string) *httptest.ResponseRecorder {
		request, response := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/a.js", nil), httptest.NewRecorder()
		request.Header.Set("If-None-Match", etag)
		http.StripPrefix("/", Handler(fstest.MapFS{"a.js": {Data: []byte(content)}})).ServeHTTP(response, request)
		return response
	}
	first := get("old", "").Header()
	if got := first.Get("Cache-Control"); got != "no-cache" {
		t.Errorf("Cache-Control is %q", got)
	}
	if r := get("old", first.Get("ETag")); r.Code != http.StatusNotModified {
		t.Errorf("the same file gets %d", r.Code)
	}
	if r := get("new", first.Get("ETag")); r.Code != http.StatusOK || r.Body.String() != "new" {
		t.Errorf("a changed file gets %d and %q", r.Code, r.Body)
	}
}
