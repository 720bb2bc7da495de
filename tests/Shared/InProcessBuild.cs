using System.Collections.Immutable;
using System.Globalization;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Refine.Analyzer;

namespace Refine.Tests;

/// <summary>Compiles as a new .NET 10 project does, and runs the analyzer with nothing in between.</summary>
internal static class InProcessBuild
{
    public const string Usings = "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14, preprocessorSymbols: ["DEBUG", "TRACE"]);
    private static readonly ImmutableArray<MetadataReference> References = [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(RefineAttribute).Assembly.Location)];

    public static SyntaxTree Parse(string code, string path = "Test.cs") => CSharpSyntaxTree.ParseText(code, Language, path);

    public static CSharpCompilation Compile(string code) => Compile([Parse(code)]);

    public static CSharpCompilation Compile(IEnumerable<SyntaxTree> files, OutputKind kind = OutputKind.DynamicallyLinkedLibrary) =>
        CSharpCompilation.Create("Test", [.. files, Parse(Usings, "Usings.cs")], References, new(kind, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Enable));

    /// <param name="properties">Build properties, as <c>Name=value</c>.</param>
    public static CompilationWithAnalyzers WithRefine(this Compilation compilation, params string[] properties) =>
        compilation.WithAnalyzers([new RefineAnalyzer()], new AnalyzerOptions([], new Properties([PathProperty("RefineHostFolder", TestSolver.HostFolder), .. properties])));

    /// <summary>The analyzer's diagnostics in the order of the source. A crash of the analyzer is among them.</summary>
    public static async Task<List<Diagnostic>> CheckAsync(this Compilation compilation, params string[] properties) =>
        [.. (await compilation.WithRefine(properties).GetAnalyzerDiagnosticsAsync())
            .OrderBy(found => found.Location.SourceTree?.FilePath, StringComparer.Ordinal).ThenBy(found => found.Location.SourceSpan.Start).ThenBy(Show, StringComparer.Ordinal)];

    public static IEnumerable<Diagnostic> Errors(this Compilation compilation) => compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error);

    public static string PathProperty(string name, string path) => $"{name}Escaped={Uri.EscapeDataString(path)}";

    public static string Show(this Diagnostic diagnostic) => CSharpDiagnosticFormatter.Instance.Format(diagnostic, CultureInfo.InvariantCulture);

    private sealed class Properties(string[] settings) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options(settings.Select(setting => setting.Split('=', 2)).ToDictionary(pair => $"build_property.{pair[0]}", pair => pair[1]));

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => values.TryGetValue(key, out value!);
    }
}
