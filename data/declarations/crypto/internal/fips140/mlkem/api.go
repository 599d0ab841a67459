package mlkem
func (dk *DecapsulationKey1024) Bytes() []byte
func (dk *DecapsulationKey1024) Decapsulate(ciphertext []byte) (sharedKey []byte, err error)
func (dk *DecapsulationKey1024) EncapsulationKey() *EncapsulationKey1024
func (dk *DecapsulationKey768) Bytes() []byte
func (dk *DecapsulationKey768) Decapsulate(ciphertext []byte) (sharedKey []byte, err error)
func (dk *DecapsulationKey768) EncapsulationKey() *EncapsulationKey768
func (ek *EncapsulationKey1024) Bytes() []byte
func (ek *EncapsulationKey1024) Encapsulate() (sharedKey []byte, ciphertext []byte)
func (ek *EncapsulationKey1024) EncapsulateInternal(m *[32]byte) (sharedKey []byte, ciphertext []byte)
func (ek *EncapsulationKey768) Bytes() []byte
func (ek *EncapsulationKey768) Encapsulate() (sharedKey []byte, ciphertext []byte)
func (ek *EncapsulationKey768) EncapsulateInternal(m *[32]byte) (sharedKey []byte, ciphertext []byte)
type DecapsulationKey1024 struct{d [32]byte; z [32]byte; ρ [32]byte; h [32]byte; encryptionKey1024; decryptionKey1024}
type DecapsulationKey768 struct{d [32]byte; z [32]byte; ρ [32]byte; h [32]byte; encryptionKey; decryptionKey}
type EncapsulationKey1024 struct{ρ [32]byte; h [32]byte; encryptionKey1024}
type EncapsulationKey768 struct{ρ [32]byte; h [32]byte; encryptionKey}
type decryptionKey struct{s [3]nttElement}
type decryptionKey1024 struct{s [4]nttElement}
type encryptionKey struct{t [3]nttElement; a [9]nttElement}
type encryptionKey1024 struct{t [4]nttElement; a [16]nttElement}
type fieldElement uint16
type nttElement [256]fieldElement
