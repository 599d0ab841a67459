//go:build !windows

package filepath
const ListSeparator = '\U0000003a'
const Separator = '\U0000002f'
