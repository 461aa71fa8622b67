using System.Net;
using System.Net.Sockets;

namespace GeoNotebooks.Acceptance;

/// <summary>The plainest of web servers, on loopback: a folder under a sub-path, with no compression and no special header.</summary>
internal sealed class StaticHost : IDisposable
{
    private const string SubPath = "/class/book/";
    private readonly HttpListener listener = new();
    private readonly string folder;

    public StaticHost(string folder)
    {
        this.folder = folder;
        Home = $"http://127.0.0.1:{FreePort()}{SubPath}";
        listener.Prefixes.Add(Home);
        listener.Start();
        _ = Serve();
    }

    public string Home { get; }

    public static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    public void Dispose() => listener.Close();

    private async Task Serve()
    {
        while (listener.IsListening)
        {
            _ = Answer(await listener.GetContextAsync());
        }
    }

    private async Task Answer(HttpListenerContext context)
    {
        using var response = context.Response;
        var path = Path.Combine(folder, context.Request.Url.LocalPath[SubPath.Length..]);
        if (!File.Exists(path))
        {
            response.StatusCode = 404;
            return;
        }

        response.ContentType = Path.GetExtension(path) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            _ => "application/octet-stream",
        };
        await response.OutputStream.WriteAsync(await File.ReadAllBytesAsync(path));
    }
}
