// Package templates renders the pages. The scripts fill in whatever depends on
// a run.
package templates
