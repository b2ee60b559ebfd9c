-- | The types of C's strings, for foreign imports.
module Foreign.C.String (CString, CStringLen) where

import Foreign.C.Types
import Foreign.Ptr

type CString = Ptr CChar

type CStringLen = (Ptr CChar, Int)
