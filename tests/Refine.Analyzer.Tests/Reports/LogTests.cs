namespace Refine.Analyzer.Tests.Reports;

/// <summary>The text files that <c>RefineLog</c> asks for.</summary>
public sealed class LogTests : IDisposable
{
    private const string Program = """
        namespace Books;
        [Refine.Verify]
        public static class Shelf
        {
            public static int Last(int[] pages)
            {
                int last = 0;
                for (int place = 0; place < pages.Length; place++) last = pages[place];
                return 100 / last; //~ REF004
            }
        }
        public static class Untouched { public static int One() => 1; }
        """;

    private readonly DirectoryInfo _temporary = Directory.CreateTempSubdirectory("refine-log-");

    private string Folder => Path.Combine(_temporary.FullName, "C# logs", "new");

    [Fact]
    public async Task Each_checked_type_gets_its_program_constraints_and_queries()
    {
        await Markers.VerifyAsync(LoggingTo(Folder));

        Assert.Contains("Last", Read("Books.Shelf.core"));
        Assert.Contains("place", Read("Books.Shelf.horn"));
        Assert.Contains("(check-sat)", Read("Books.Shelf.smt2"));
        Assert.Contains("; unsat", Read("Books.Shelf.smt2"));
        Assert.Empty(Directory.GetFiles(Folder, "*Untouched*.smt2"));
    }

    [Fact]
    public async Task A_second_build_writes_the_same_files_although_the_answers_are_known()
    {
        string[] names = ["Books.Shelf.core", "Books.Shelf.horn"];
        await Markers.VerifyAsync(LoggingTo(Folder));
        string[] first = [.. names.Select(Read)];
        Directory.Delete(Folder, recursive: true);

        await Markers.VerifyAsync(LoggingTo(Folder));

        Assert.Equal(first, names.Select(Read));
        Assert.Contains("(check-sat)", Read("Books.Shelf.smt2"));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_made_is_reported_and_hides_no_fault()
    {
        string file = Path.Combine(_temporary.FullName, "file");
        await File.WriteAllTextAsync(file, "");

        var diagnostics = await new Analysis(LoggingTo(Path.Combine(file, "log"))).ReportAsync();

        Assert.Contains(diagnostics, found => found.Id == "REF092" && found.GetMessage().Contains("RefineLog"));
        Assert.Contains(diagnostics, found => found.Id == "REF004");
    }

    public void Dispose() => _temporary.Delete(recursive: true);

    private static Source LoggingTo(string folder) => $"// options: RefineLogEscaped={Uri.EscapeDataString(folder)}\n{Program}";

    private string Read(string name) => File.ReadAllText(Path.Combine(Folder, name));
}
