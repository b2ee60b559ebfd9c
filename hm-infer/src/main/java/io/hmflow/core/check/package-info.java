/**
 * A type checker for Core. It shares no logic with inference, so tests run it on what elaboration
 * writes to catch mistakes in desugaring.
 */
package io.hmflow.core.check;
