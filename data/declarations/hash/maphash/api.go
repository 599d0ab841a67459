package maphash
import hash "hash"
func (h *Hash) BlockSize() int
func (h *Hash) Clone() (hash.Cloner, error)
func (h *Hash) Reset()
func (h *Hash) Seed() Seed
func (h *Hash) SetSeed(seed Seed)
func (h *Hash) Size() int
func (h *Hash) Sum(b []byte) []byte
func (h *Hash) Sum64() uint64
func (h *Hash) Write(b []byte) (int, error)
func (h *Hash) WriteByte(b byte) error
func (h *Hash) WriteString(s string) (int, error)
func Bytes(seed Seed, b []byte) uint64
func Comparable[T comparable](seed Seed, v T) uint64
func MakeSeed() Seed
func String(seed Seed, s string) uint64
func WriteComparable[T comparable](h *Hash, x T)
type Hash struct{_ [0]func(); seed Seed; state Seed; buf [128]byte; n int}
type Seed struct{s uint64}
