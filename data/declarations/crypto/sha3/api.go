package sha3
import crypto_internal_fips140_sha3 "crypto/internal/fips140/sha3"
import hash "hash"
func (d *SHA3) Clone() (hash.Cloner, error)
func (s *SHA3) AppendBinary(p []byte) ([]byte, error)
func (s *SHA3) BlockSize() int
func (s *SHA3) MarshalBinary() ([]byte, error)
func (s *SHA3) Reset()
func (s *SHA3) Size() int
func (s *SHA3) Sum(b []byte) []byte
func (s *SHA3) UnmarshalBinary(data []byte) error
func (s *SHA3) Write(p []byte) (n int, err error)
func (s *SHAKE) AppendBinary(p []byte) ([]byte, error)
func (s *SHAKE) BlockSize() int
func (s *SHAKE) MarshalBinary() ([]byte, error)
func (s *SHAKE) Read(p []byte) (n int, err error)
func (s *SHAKE) Reset()
func (s *SHAKE) UnmarshalBinary(data []byte) error
func (s *SHAKE) Write(p []byte) (n int, err error)
func New224() *SHA3
func New256() *SHA3
func New384() *SHA3
func New512() *SHA3
func NewCSHAKE128(N []byte, S []byte) *SHAKE
func NewCSHAKE256(N []byte, S []byte) *SHAKE
func NewSHAKE128() *SHAKE
func NewSHAKE256() *SHAKE
func Sum224(data []byte) [28]byte
func Sum256(data []byte) [32]byte
func Sum384(data []byte) [48]byte
func Sum512(data []byte) [64]byte
func SumSHAKE128(data []byte, length int) []byte
func SumSHAKE256(data []byte, length int) []byte
type SHA3 struct{s crypto_internal_fips140_sha3.Digest}
type SHAKE struct{s crypto_internal_fips140_sha3.SHAKE}
