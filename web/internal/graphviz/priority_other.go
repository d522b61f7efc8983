//go:build !unix

package graphviz

// lowerPriority does nothing where there is no setpriority.
func lowerPriority(int) {}
