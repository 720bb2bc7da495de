namespace Refine.Package.Tests.Editor;

[Collection(nameof(Feed))]
public sealed class LanguageServerTests(Feed feed)
{
    [Fact]
    public async Task A_diagnostic_appears_and_goes_when_the_line_is_edited()
    {
        string folder = feed.Project("Served", Snippets.BrokenContract, Snippets.Package);
        (await Dotnet.RunAsync(folder, ["restore"])).AssertSucceeded();
        string root = new Uri(folder).AbsoluteUri, uri = $"{root}/Served.cs";

        using var server = new LanguageServer(folder);
        var capabilities = new { workspace = new { configuration = true }, textDocument = new { diagnostic = new { } } };
        server.Ask("initialize", new { processId = Environment.ProcessId, rootUri = root, workspaceFolders = new[] { new { uri = root, name = "Served" } }, capabilities });
        server.Notify("initialized", new { });
        server.Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "csharp", version = 1, text = Snippets.BrokenContract } });
        Assert.Equal([$"REF001 on line 6: {Snippets.BrokenContractMessage}"], Diagnostics());

        server.Notify("textDocument/didChange", new { textDocument = new { uri, version = 2 }, contentChanges = new[] { new { text = Snippets.BrokenContract.Replace("[NonNegative]", "[Positive]") } } });
        Assert.Empty(Diagnostics());

        string[] Diagnostics() => [.. server.Ask("textDocument/diagnostic", new { textDocument = new { uri } })!["items"]!.AsArray()
            .Where(item => (int?)item!["severity"] <= 2).Select(item => $"{item!["code"]} on line {(int)item["range"]!["start"]!["line"]! + 1}: {item["message"]}")];
    }
}
