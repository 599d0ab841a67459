package rc4
func (c *Cipher) Reset()
func (c *Cipher) XORKeyStream(dst []byte, src []byte)
func (k KeySizeError) Error() string
func NewCipher(key []byte) (*Cipher, error)
type Cipher struct{s [256]uint32; i uint8; j uint8}
type KeySizeError int
