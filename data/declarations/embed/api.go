package embed
import io_fs "io/fs"
import time "time"
func (f *file) Info() (io_fs.FileInfo, error)
func (f *file) IsDir() bool
func (f *file) ModTime() time.Time
func (f *file) Mode() io_fs.FileMode
func (f *file) Name() string
func (f *file) Size() int64
func (f *file) String() string
func (f *file) Sys() any
func (f *file) Type() io_fs.FileMode
func (f FS) Open(name string) (io_fs.File, error)
func (f FS) ReadDir(name string) ([]io_fs.DirEntry, error)
func (f FS) ReadFile(name string) ([]byte, error)
type FS struct{files *[]file}
type file struct{name string; data string; hash [16]byte}
