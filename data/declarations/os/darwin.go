//go:build darwin

package os
const O_APPEND int = 8
const O_CREATE int = 512
const O_EXCL int = 2048
const O_SYNC int = 128
const O_TRUNC int = 1024
type dirInfo struct{dir uintptr}
