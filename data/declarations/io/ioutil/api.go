package ioutil
import io "io"
import io_fs "io/fs"
import os "os"
func NopCloser(r io.Reader) io.ReadCloser
func ReadAll(r io.Reader) ([]byte, error)
func ReadDir(dirname string) ([]io_fs.FileInfo, error)
func ReadFile(filename string) ([]byte, error)
func TempDir(dir string, pattern string) (name string, err error)
func TempFile(dir string, pattern string) (f *os.File, err error)
func WriteFile(filename string, data []byte, perm io_fs.FileMode) error
var Discard io.Writer
