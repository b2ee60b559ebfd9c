package io.hmflow.baselines.interpreter;

/** A body in tail position, and how to make its frame from the frame around it. */
final class Code {
  final Node body;
  final int frameSize;
  private final int[] capturedFrom;
  private final int[] capturedInto;

  Code(Node body, int frameSize, int[] capturedFrom, int[] capturedInto) {
    this.body = body;
    this.frameSize = frameSize;
    this.capturedFrom = capturedFrom;
    this.capturedInto = capturedInto;
  }

  Ref[] newFrame(Ref[] outer) {
    Ref[] frame = new Ref[frameSize];
    capture(outer, frame);
    return frame;
  }

  void capture(Ref[] outer, Ref[] frame) {
    for (int i = 0; i < capturedFrom.length; i++) {
      frame[capturedInto[i]] = outer[capturedFrom[i]];
    }
  }
}
