// Moatviz solves node-weighted prize-collecting Steiner tree instances and
// shows in the browser how the Könemann–Sadeghian–Sanità algorithm does it.
package main

import (
	"context"
	"os"

	"moatviz/cli"
)

func main() {
	os.Exit(cli.Run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
