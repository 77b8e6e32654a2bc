package dev.jsongate.maven;

import static java.util.Objects.requireNonNullElse;

import dev.jsongate.fetch.Network;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/**
 * Proxies and servers as Maven's resolver has them from the settings, with their passwords
 * decrypted.
 */
record MavenNetwork(MavenSession maven, MavenProject project) implements Network {
  @Override
  public boolean isOffline() {
    return maven.isOffline();
  }

  @Override
  public @Nullable Relay proxyFor(URI url) {
    RemoteRepository repository = repository("", url).build();
    Proxy proxy = session().getProxySelector().getProxy(repository);
    if (proxy == null) {
      return null;
    }
    return new Relay(
        proxy.getHost(),
        proxy.getPort(),
        login(
            AuthenticationContext.forProxy(
                session(), new RemoteRepository.Builder(repository).setProxy(proxy).build())));
  }

  /**
   * A server counts if its id is the host, or is that of a repository at the same scheme, host and
   * port.
   */
  @Override
  public @Nullable Login loginFor(URI url, boolean anyPort) {
    List<String> ids = new ArrayList<>(List.of(url.getHost() + ":" + url.getPort()));
    if (anyPort || url.getPort() < 0) {
      ids.add(url.getHost());
    }
    String origin = url.getScheme() + "://" + url.getRawAuthority() + "/";
    project.getRemoteProjectRepositories().stream()
        .filter(repository -> (repository.getUrl() + "/").startsWith(origin))
        .forEach(repository -> ids.add(repository.getId()));
    return ids.stream()
        .map(id -> loginOfServer(id, url))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Login loginOfServer(String id, URI url) {
    RemoteRepository.Builder server = repository(id, url);
    return login(
        AuthenticationContext.forRepository(
            session(),
            server
                .setAuthentication(
                    session().getAuthenticationSelector().getAuthentication(server.build()))
                .build()));
  }

  private static @Nullable Login login(@Nullable AuthenticationContext context) {
    try (context) {
      String user = context == null ? null : context.get(AuthenticationContext.USERNAME);
      return context == null || user == null
          ? null
          : new Login(user, requireNonNullElse(context.get(AuthenticationContext.PASSWORD), ""));
    }
  }

  private static RemoteRepository.Builder repository(String id, URI url) {
    return new RemoteRepository.Builder(id, "default", url.toString());
  }

  private RepositorySystemSession session() {
    return maven.getRepositorySession();
  }
}
