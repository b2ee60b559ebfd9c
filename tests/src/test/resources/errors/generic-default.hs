module GenericDefault where

import Control.DeepSeq

data Box a = Box a

instance NFData a => NFData (Box a)

instance NFData1 Box -- error
