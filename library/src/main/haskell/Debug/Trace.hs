-- | Messages on standard error from pure code.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceIO, traceM, traceShowM, traceEvent,
    traceEventIO, traceMarker, traceMarkerIO
  ) where

import Prelude.Monad
import Prelude.Primitive
import Prelude.Types

-- | Evaluates the whole message first, so that traces inside it come out before it.
traceIO :: String -> IO ()
traceIO message = IO (primHandleWrite 2 (message ++ "\n")) >> IO (primHandleFlush 2)

trace :: String -> a -> a
trace message a = case runIO (traceIO message) (primWorld ()) of Res _ -> a

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow shown b = trace (show shown) b

traceShowId :: Show a => a -> a
traceShowId a = trace (show a) a

traceStack :: String -> a -> a
traceStack message a = trace message a

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM shown = trace (show shown) (pure ())

-- * The event log, which is not kept

traceEvent, traceMarker :: String -> a -> a
traceEvent _ a = a
traceMarker _ a = a

traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO _ = return ()
traceMarkerIO _ = return ()
