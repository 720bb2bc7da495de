using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Host.Mef;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace Refine.CodeFixes.Tests;

/// <summary>Sets a test's project up as the package would.</summary>
internal static class Sources
{
    private static readonly Lazy<MefHostServices> Services = new(() => MefHostServices.Create(MefHostServices.DefaultAssemblies.Add(typeof(RefineCodeFixProvider).Assembly)));

    public static string Settings { get; } = $"is_global = true\nbuild_property.RefineHostFolderEscaped = {Uri.EscapeDataString(TestSolver.HostFolder)}\n";

    public static IReadOnlyList<MetadataReference> References { get; } =
        [.. Basic.Reference.Assemblies.Net100.References.All, MetadataReference.CreateFromFile(typeof(RefineAttribute).Assembly.Location)];

    public static string InClass(string members) =>
        $"using System;\nusing System.Collections.Generic;\nusing System.Linq;\nusing Refine;\n\n[Verify]\npublic class C\n{{\n{string.Join("\n", members.Split('\n').Select(line => line.Length == 0 ? "" : "    " + line))}\n}}\n";

    public static Document Open(string code, string setting) => new AdhocWorkspace(Services.Value).AddProject("Test", LanguageNames.CSharp)
        .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary)).WithMetadataReferences(References)
        .AddAnalyzerConfigDocument(".globalconfig", SourceText.From(Settings + setting), filePath: Path.GetFullPath(".globalconfig")).Project
        .AddDocument("Test.cs", code, filePath: Path.GetFullPath("Test.cs"));

    public static void Prepare(AnalyzerTest<DefaultVerifier> test)
    {
        // No reference package is named, so none is downloaded.
        test.ReferenceAssemblies = new("net10.0");
        test.TestState.AdditionalReferences.AddRange(References);
        test.TestState.AnalyzerConfigFiles.Add(("/.globalconfig", Settings));

        // The library turns on every diagnostic of an analyzer.
        test.DisabledDiagnostics.AddRange(["REF005", "REF100"]);
    }
}
