{-# LANGUAGE NoImplicitPrelude #-}

-- | The types that literals, syntax and primitives mention. Lists, tuples, unit and functions are
-- built in.
module Prelude.Types where

data Bool = False | True

data Ordering = LT | EQ | GT

data Maybe a = Nothing | Just a

-- | A Unicode code point.
data Char

-- | A 64-bit two's complement integer; arithmetic wraps around.
data Int

data Integer

data Float

data Double

type String = [Char]

-- | A value whose type has been forgotten.
data Any

-- | A mutable reference.
data Cell a

-- | An immutable sequence of lazy elements, indexed from zero in constant time.
data Vector a

-- | The token that an effect waits for. It carries nothing.
data World

-- | The result of an effect. The effect happens when its 'Res' is evaluated, so
-- @case m w of Res a -> rest@ runs @m@ before @rest@. A 'Res' is never named and used twice.
data Res a = Res a

newtype IO a = IO (World -> Res a)

-- | How an evaluation ended: with a value, with a raised value, or with a fault.
--
-- A fault has a kind and a message:
--
-- * 0: a call of @error@.
-- * 1: a failed match, a missing record field or a missing method.
-- * 2: arithmetic; the message is @divide by zero@, @arithmetic overflow@ and the like.
-- * 3: input or output. The message ends at its first NUL; details for handlers follow it.
-- * 4: a request to exit; the message is the status in decimal.
-- * 5: a value that depends on itself; the message is @<<loop>>@.
--
-- A fault that nothing catches ends the program: kind 4 silently with its status, the others with
-- status 1 and the message on standard error.
data Outcome e a = Done a | Raised e | Faulted Int [Char]
