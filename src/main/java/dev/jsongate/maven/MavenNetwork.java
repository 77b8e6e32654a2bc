package dev.jsongate.maven;

import static dev.jsongate.maven.PomConfiguration.textOf;
import static java.util.Objects.requireNonNullElse;

import dev.jsongate.tool.fetch.Network;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.apache.maven.settings.Server;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** The proxies and servers of Maven's settings, with their passwords decrypted. */
record MavenNetwork(MavenSession maven, MavenProject project) implements Network {
  @Override
  public boolean isOffline() {
    return maven.isOffline();
  }

  @Override
  public @Nullable ProxyServer proxyFor(URI url) {
    RemoteRepository repository = repository("", url).build();
    Proxy proxy = session().getProxySelector().getProxy(repository);
    if (proxy == null) {
      return null;
    }
    return new ProxyServer(
        proxy.getHost(),
        proxy.getPort(),
        login(
            AuthenticationContext.forProxy(
                session(), new RemoteRepository.Builder(repository).setProxy(proxy).build())));
  }

  /** The login and {@code <httpHeaders>} of the first server that has either. */
  @Override
  public Map<String, String> headersFor(URI url, boolean anyPort) {
    return serverIds(url, anyPort).stream()
        .map(id -> headersOfServer(id, url))
        .filter(headers -> !headers.isEmpty())
        .findFirst()
        .orElse(Map.of());
  }

  /** The URL's host, and the ids of the repositories with the same scheme, host and port. */
  private List<String> serverIds(URI url, boolean anyPort) {
    List<String> ids = new ArrayList<>(List.of(url.getHost() + ":" + url.getPort()));
    if (anyPort || url.getPort() < 0) {
      ids.add(url.getHost());
    }
    ids.addAll(repositoryIds(url));
    return ids;
  }

  @Override
  public boolean isRepository(URI url) {
    return !repositoryIds(url).isEmpty();
  }

  /** The repositories as they are declared, and the mirrors that Maven uses in their place. */
  private List<String> repositoryIds(URI url) {
    String origin = url.getScheme() + "://" + url.getRawAuthority() + "/";
    return Stream.concat(
            project.getRemoteProjectRepositories().stream()
                .map(used -> Map.entry(used.getId(), used.getUrl())),
            project.getRepositories().stream()
                .map(declared -> Map.entry(declared.getId(), declared.getUrl())))
        .filter(repository -> (repository.getValue() + "/").startsWith(origin))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Map<String, String> headersOfServer(String id, URI url) {
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Login login = loginOfServer(id, url);
    if (login != null) {
      headers.put("Authorization", login.basicHeader());
    }
    Server server = maven.getSettings().getServer(id);
    if (server != null && server.getConfiguration() instanceof Xpp3Dom configuration) {
      for (Xpp3Dom list : configuration.getChildren("httpHeaders")) {
        for (Xpp3Dom header : list.getChildren()) {
          headers.put(textOf(header.getChild("name")), textOf(header.getChild("value")));
        }
      }
    }
    return headers;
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
