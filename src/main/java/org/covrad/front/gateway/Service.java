package org.covrad.front.gateway;

import org.covrad.Options;

/** The jobs and kept objects that all of one gateway's clients share. */
public final class Service {
  final Options options;
  final Store store = new Store();
  final Jobs jobs = new Jobs();

  /** A service whose computations start from these options. */
  public Service(Options options) {
    this.options = options;
  }

  /** A new line for one request at a time. */
  public Channel channel() {
    return new Channel(this);
  }
}
