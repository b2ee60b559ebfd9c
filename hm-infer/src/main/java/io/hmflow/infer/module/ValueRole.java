package io.hmflow.infer.module;

/** What sort of declaration brings a value into being. */
public enum ValueRole {
  VARIABLE,
  FIELD,
  CONSTRUCTOR,
  METHOD
}
