package fstest
import io_fs "io/fs"
import time "time"
func (fsys MapFS) Glob(pattern string) ([]string, error)
func (fsys MapFS) Lstat(name string) (io_fs.FileInfo, error)
func (fsys MapFS) Open(name string) (io_fs.File, error)
func (fsys MapFS) ReadDir(name string) ([]io_fs.DirEntry, error)
func (fsys MapFS) ReadFile(name string) ([]byte, error)
func (fsys MapFS) ReadLink(name string) (string, error)
func (fsys MapFS) Stat(name string) (io_fs.FileInfo, error)
func (fsys MapFS) Sub(dir string) (io_fs.FS, error)
func TestFS(fsys io_fs.FS, expected ...string) error
type MapFS map[string]*MapFile
type MapFile struct{Data []byte; Mode io_fs.FileMode; ModTime time.Time; Sys any}
