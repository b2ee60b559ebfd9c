{-# LANGUAGE MultiParamTypeClasses #-}

-- | Call stacks, which are always empty.
module GHC.Stack
  ( HasCallStack, CallStack, SrcLoc (..), callStack, emptyCallStack, getCallStack, prettyCallStack,
    prettySrcLoc, popCallStack, freezeCallStack, withFrozenCallStack, currentCallStack
  ) where

class HasCallStack

instance HasCallStack

data CallStack = EmptyCallStack

instance Show CallStack where
  show stack = show (getCallStack stack)

data SrcLoc = SrcLoc
  { srcLocPackage :: String
  , srcLocModule :: String
  , srcLocFile :: String
  , srcLocStartLine :: Int
  , srcLocStartCol :: Int
  , srcLocEndLine :: Int
  , srcLocEndCol :: Int
  }
  deriving (Eq, Show)

callStack, emptyCallStack :: CallStack
callStack = EmptyCallStack
emptyCallStack = EmptyCallStack

getCallStack :: CallStack -> [(String, SrcLoc)]
getCallStack EmptyCallStack = []

prettyCallStack :: CallStack -> String
prettyCallStack EmptyCallStack = ""

prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package owner file line column _ _) =
  concat [file, ":", show line, ":", show column, " in ", package, ":", owner]

popCallStack, freezeCallStack :: CallStack -> CallStack
popCallStack stack = stack
freezeCallStack stack = stack

withFrozenCallStack :: a -> a
withFrozenCallStack a = a

currentCallStack :: IO [String]
currentCallStack = return []
