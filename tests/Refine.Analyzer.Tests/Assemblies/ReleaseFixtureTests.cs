namespace Refine.Analyzer.Tests.Assemblies;

/// <summary>
/// Annotations live on in published assemblies, so every later analyzer has to read them. Each folder under <c>Fixtures</c> holds
/// a library as one release compiled it, its source, and callers that keep and break each of its contracts. Never rebuild an old one.
/// </summary>
public sealed class ReleaseFixtureTests
{
    private static readonly string Root = Checkout.PathOf("tests", "Refine.Analyzer.Tests", "Assemblies", "Fixtures");

    public static TheoryData<string> Releases => [.. Directory.GetDirectories(Root).Select(folder => Path.GetFileName(folder))];

    [Theory, MemberData(nameof(Releases))]
    public async Task An_assembly_that_a_release_compiled_is_read_whole(string release)
    {
        string assembly = Path.Combine(Root, release, "Library.dll");
        if (!File.Exists(assembly))
        {
            await File.WriteAllBytesAsync(assembly, Compiler.Emit(Read(release, "Library.cs")));
            Assert.Fail($"{assembly} was missing and has been compiled. Commit it.");
        }

        await Markers.VerifyAsync(Read(release, "Callers.cs"), MetadataReference.CreateFromFile(assembly));
    }

    [Theory, MemberData(nameof(Releases))]
    public async Task Its_source_is_still_proved_and_means_the_same_when_compiled_today(string release)
    {
        await Markers.VerifyAsync(Read(release, "Library.cs"));
        await Markers.VerifyAsync(Read(release, "Callers.cs"), Compiler.Library(Read(release, "Library.cs")));
    }

    [Fact]
    public void Every_attribute_is_in_some_fixture()
    {
        string sources = string.Concat(Directory.GetFiles(Root, "Library.cs", SearchOption.AllDirectories).Select(File.ReadAllText));

        Assert.All(typeof(RefineAttribute).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(Attribute))),
            attribute => Assert.Matches($@"(\[|, |: ){attribute.Name[..^nameof(Attribute).Length]}[\](,]", sources));
    }

    private static string Read(string release, string file) => File.ReadAllText(Path.Combine(Root, release, file));
}
