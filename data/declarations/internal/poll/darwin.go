//go:build darwin

package poll
func (fd *FD) OpenDir() (uintptr, string, error)
