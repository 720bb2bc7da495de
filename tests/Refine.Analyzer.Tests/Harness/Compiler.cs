using System.Collections.Immutable;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.CSharp;

namespace Refine.Analyzer.Tests.Harness;

/// <summary>How the tests compile C#.</summary>
internal static class Compiler
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    public static CSharpParseOptions ParseOptions { get; } = new(LanguageVersion.CSharp14, preprocessorSymbols: ["DEBUG", "TRACE"]);

    public static CSharpCompilationOptions Options { get; } = new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Enable);

    public static ImmutableArray<MetadataReference> References { get; } = [.. Net100.References.All, AssemblyOf(typeof(RefineAttribute))];

    public static MetadataReference AssemblyOf(Type type) => MetadataReference.CreateFromFile(type.Assembly.Location);

    public static CSharpCompilation Compile(string code) =>
        CSharpCompilation.Create("Library", [CSharpSyntaxTree.ParseText(code, ParseOptions), CSharpSyntaxTree.ParseText(Usings, ParseOptions)], References, Options);

    public static byte[] Emit(string code, bool referenceOnly = false)
    {
        using var image = new MemoryStream();
        var result = Compile(code).Emit(image, options: new(metadataOnly: referenceOnly, includePrivateMembers: !referenceOnly));
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return image.ToArray();
    }

    /// <summary>A reference assembly, as one project of a build sees another: no bodies and no private members.</summary>
    public static MetadataReference Library(string code) => MetadataReference.CreateFromImage(Emit(code, referenceOnly: true));
}
