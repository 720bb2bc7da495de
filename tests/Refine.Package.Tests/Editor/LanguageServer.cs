using System.Diagnostics;
using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Refine.Package.Tests.Editor;

/// <summary>A client of <c>csharp-ls</c>, which speaks the Language Server Protocol on its standard input and output.</summary>
internal sealed class LanguageServer : IDisposable
{
    private static readonly string Program = typeof(LanguageServer).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(metadata => metadata.Key == "LanguageServer").Value!;

    private readonly CancellationTokenSource _backstop = new(TimeSpan.FromMinutes(8));
    private readonly Process _process;
    private int _requests;

    public LanguageServer(string folder)
    {
        var start = new ProcessStartInfo("dotnet", [Program]) { WorkingDirectory = folder, RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };

        // The test runner's own build settings would tie the server to its SDK folder.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList()) start.Environment.Remove(name);
        start.Environment["DOTNET_TieredPGO"] = "0";
        _process = Process.Start(start)!;
        _process.BeginErrorReadLine();
        _backstop.Token.Register(() => _process.Kill(entireProcessTree: true));
    }

    public void Notify(string method, object parameters) => Send(new { jsonrpc = "2.0", method, @params = parameters });

    /// <summary>Waits for the answer, and meanwhile answers the server's own requests.</summary>
    public JsonNode? Ask(string method, object parameters)
    {
        int id = ++_requests;
        Send(new { jsonrpc = "2.0", id, method, @params = parameters });
        while (true)
        {
            var message = Receive();
            if (message["method"] is null && (int?)message["id"] == id) return message["error"] is { } error ? throw new InvalidOperationException($"{method}: {error}") : message["result"];
            if (message["method"] is not null && message["id"] is { } asked)
                Send(new { jsonrpc = "2.0", id = asked, result = (string?)message["method"] == "workspace/configuration" ? new[] { new { analyzersEnabled = true } } : null });
        }
    }

    public void Dispose()
    {
        _backstop.Cancel();
        _process.WaitForExit();
        _process.Dispose();
        _backstop.Dispose();
    }

    private void Send(object message)
    {
        byte[] body = JsonSerializer.SerializeToUtf8Bytes(message);
        _process.StandardInput.BaseStream.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        _process.StandardInput.BaseStream.Flush();
    }

    private JsonNode Receive()
    {
        var (stream, header) = (_process.StandardOutput.BaseStream, "");
        while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
            header += stream.ReadByte() is >= 0 and var next ? (char)next : throw new EndOfStreamException("The language server ended.");
        byte[] body = new byte[int.Parse(header.Split("Content-Length:")[1].Split('\r')[0])];
        stream.ReadExactly(body);
        return JsonNode.Parse(body)!;
    }
}
