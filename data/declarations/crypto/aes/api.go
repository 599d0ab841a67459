package aes
import crypto_cipher "crypto/cipher"
const BlockSize = 16
func (k KeySizeError) Error() string
func NewCipher(key []byte) (crypto_cipher.Block, error)
type KeySizeError int
