//go:build windows

package filepath
const ListSeparator = '\U0000003b'
const Separator = '\U0000005c'
