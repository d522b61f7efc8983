package export

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"sync"

	"github.com/dop251/goja"
	"github.com/evanw/esbuild/pkg/api"

	"moatviz/web/internal/export/paint"
)

var rendererProgram = sync.OnceValues(func() (*goja.Program, error) {
	script, err := bundle(`export * from "./js/export/renderer.js"`, api.LoaderJS,
		api.BuildOptions{Format: api.FormatIIFE, GlobalName: "renderer", Target: api.ES2022})
	if err != nil {
		return nil, err
	}
	return goja.Compile("renderer.js", script, true)
})

// A renderer is static/js/export/renderer.js with one run open. It serves one
// goroutine at a time.
type renderer func(method, request string) (string, error)

// openRenderer returns a renderer that stops working when ctx ends.
func (j *job) openRenderer(ctx context.Context) (renderer, error) {
	program, err := rendererProgram()
	if err != nil {
		return nil, err
	}
	vm := goja.New()
	context.AfterFunc(ctx, func() { vm.Interrupt(context.Cause(ctx)) })
	if _, err := vm.RunProgram(program); err != nil {
		return nil, err
	}
	var open func(opened, options string, fetch, measure any) (renderer, error)
	if err := vm.ExportTo(vm.Get("renderer").ToObject(vm).Get("open"), &open); err != nil {
		return nil, err
	}
	opened, err := json.Marshal(j.opened)
	if err != nil {
		return nil, err
	}
	width := usualWidth
	if j.Format == "png" {
		width *= 2
	}
	options := fmt.Sprintf(`{"theme":%q,"width":%d,"caption":%t}`, cmp.Or(j.Theme, "light"), cmp.Or(j.Width, width), !j.NoCaption)
	fetch := func(phase int) (string, error) {
		events, err := marshalEvents(j.run.Phase(phase))
		return string(events), err
	}
	return open(string(opened), options, fetch, paint.NewFonts().Measure)
}

func ask[T any](r renderer, method string, request any) (reply T, err error) {
	encoded, err := json.Marshal(request)
	if err != nil {
		return reply, err
	}
	text, err := r(method, string(encoded))
	if err != nil {
		return reply, fmt.Errorf("drawing the run: %w", err)
	}
	return reply, json.Unmarshal([]byte(text), &reply)
}
