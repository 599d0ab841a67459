package sha3
func (d *Digest) AppendBinary(b []byte) ([]byte, error)
func (d *Digest) BlockSize() int
func (d *Digest) Clone() *Digest
func (d *Digest) MarshalBinary() ([]byte, error)
func (d *Digest) Reset()
func (d *Digest) Size() int
func (d *Digest) Sum(b []byte) []byte
func (d *Digest) UnmarshalBinary(b []byte) error
func (d *Digest) Write(p []byte) (n int, err error)
func (s *SHAKE) AppendBinary(b []byte) ([]byte, error)
func (s *SHAKE) BlockSize() int
func (s *SHAKE) Clone() *SHAKE
func (s *SHAKE) MarshalBinary() ([]byte, error)
func (s *SHAKE) Read(out []byte) (n int, err error)
func (s *SHAKE) Reset()
func (s *SHAKE) Size() int
func (s *SHAKE) Sum(in []byte) []byte
func (s *SHAKE) UnmarshalBinary(b []byte) error
func (s *SHAKE) Write(p []byte) (n int, err error)
type Digest struct{a [200]byte; n int; rate int; dsbyte byte; outputLen int; state spongeDirection}
type SHAKE struct{d Digest; initBlock []byte}
type spongeDirection int
