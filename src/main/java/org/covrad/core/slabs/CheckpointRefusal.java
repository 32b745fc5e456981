package org.covrad.core.slabs;

import java.io.IOException;

/** Why a file cannot serve as the checkpoint. The message goes on from "the checkpoint X". */
final class CheckpointRefusal extends IOException {
  private static final long serialVersionUID = 1;

  CheckpointRefusal(String reason) {
    super(reason);
  }

  static CheckpointRefusal damaged(String how) {
    return new CheckpointRefusal("is damaged: " + how);
  }
}
