//go:build !darwin

package os
const O_APPEND int = 1024
const O_CREATE int = 64
const O_EXCL int = 128
const O_TRUNC int = 512
