//go:build unix

package graphviz

import "syscall"

// lowerPriority lets other processes run before this one. Nothing depends on its success.
func lowerPriority(pid int) { _ = syscall.Setpriority(syscall.PRIO_PROCESS, pid, 10) }
