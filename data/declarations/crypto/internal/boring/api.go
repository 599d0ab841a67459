package boring
func (*PrivateKeyECDH) PublicKey() (*PublicKeyECDH, error)
func (*PublicKeyECDH) Bytes() []byte
type PrivateKeyECDH struct{}
type PublicKeyECDH struct{}
