package socket

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"
)

func (c *client) readFiles(texts ...string) int {
	var files []string
	for i, text := range texts {
		files = append(files, fmt.Sprintf(`{"name":"file%d","data":%q}`, i+1, base64.StdEncoding.EncodeToString([]byte(text))))
	}
	return c.send(`"type":"read","files":[%s]`, strings.Join(files, ","))
}

func TestAGraphThatWasReadOpensAndWrites(t *testing.T) {
	c := newFixture(t, nil).dial(t)
	for name, files := range map[string][]string{
		"DOT":        {`graph { root=r; a [penalty="12345678901234567890.5"]; r -- a [cost=2] }`},
		"two tables": {"from,to,cost\nr,a,2\n", "id,penalty,root\nr,,yes\na,12345678901234567890.5,\n"},
	} {
		graph := string(c.want(c.readFiles(files...), "graph").Graph)
		if !strings.Contains(graph, `"penalty":"12345678901234567890.5"`) || !strings.Contains(graph, `"x":`) {
			t.Errorf("%s gives %s", name, graph)
		}
		source := fmt.Sprintf(`"source":{"instance":%q}`, graph)
		if got := c.want(c.send(`"type":"results","algorithms":["lmp","exact"],%s`, source), "results").Results; len(got) != 2 || got["lmp"].Objective != "2" {
			t.Errorf("%s has the results %v", name, got)
		}
		if text := c.want(c.send(`"type":"write","format":"stp",%s`, source), "file").Text; !strings.Contains(text, "E 1 2 2") && !strings.Contains(text, "E 2 1 2") {
			t.Errorf("%s is written as %s", name, text)
		}
	}
}

func TestBadGraphRequests(t *testing.T) {
	c := newFixture(t, nil).dial(t)
	c.wantError(c.readFiles("from,to,cost\na,b,-2\n"), "file1:2:")
	c.wantError(c.readFiles("SECTION Graph\nNodes 1000000000000\n"), "100")
	c.wantError(c.send(`"type":"write","format":"xlsx","source":{"example":"small"}`), "xlsx")
	c.wantError(c.send(`"type":"results","source":{"example":"small"}`), `no "algorithms"`)
	c.wantError(c.open("a", `"family":"grid","n":999999`), "at most 50000")
	c.wantError(c.open("a", `"family":"torus","n":9`), `unknown family "torus"`)
	c.want(c.send(`"type":"open","run":"a","algorithm":"moss-rabani","source":{"family":"grid","n":9,"seed":2}`), "opened")
	c.wantError(c.ask("proof", "a", 0), "moss-rabani")
}
