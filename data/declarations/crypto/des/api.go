package des
import crypto_cipher "crypto/cipher"
const BlockSize = 8
func (k KeySizeError) Error() string
func NewCipher(key []byte) (crypto_cipher.Block, error)
func NewTripleDESCipher(key []byte) (crypto_cipher.Block, error)
type KeySizeError int
