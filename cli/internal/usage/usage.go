// Package usage marks the errors that make the program exit with the code for bad usage.
package usage

import "fmt"

// An Error is a mistake in the command line that cobra itself cannot detect.
type Error struct{ error }

// Errorf formats an [Error].
func Errorf(format string, args ...any) error { return Error{fmt.Errorf(format, args...)} }
