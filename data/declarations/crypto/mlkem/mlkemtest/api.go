package mlkemtest
import crypto_mlkem "crypto/mlkem"
func Encapsulate1024(ek *crypto_mlkem.EncapsulationKey1024, random []byte) (sharedKey []byte, ciphertext []byte, err error)
func Encapsulate768(ek *crypto_mlkem.EncapsulationKey768, random []byte) (sharedKey []byte, ciphertext []byte, err error)
