// Package compat tests that what a release promised still holds: programs
// written against it keep working, and what users stored with it still opens.
//
// The files in testdata/v1 were made with version 1 and are never regenerated.
// If a test here fails, change the code. testdata/v1/README.md says what is
// pinned and what is free to change.
package compat
