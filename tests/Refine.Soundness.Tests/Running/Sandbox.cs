using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace Refine.Soundness.Tests.Running;

/// <summary>Holds compiled programs until it is disposed, so that a long run does not fill the memory.</summary>
internal sealed class Sandbox : IDisposable
{
    private readonly AssemblyLoadContext _context = new(null, isCollectible: true);

    public (Assembly Assembly, MetadataReference Reference) Load(Compilation compilation)
    {
        using MemoryStream image = new(), symbols = new();
        var result = compilation.Emit(image, symbols, options: new(debugInformationFormat: DebugInformationFormat.PortablePdb));
        if (!result.Success)
        {
            throw new InvalidOperationException(string.Join('\n', result.Diagnostics.Where(error => error.Severity == DiagnosticSeverity.Error).Take(10)
                .Select(error => $"{error}\n{error.Location.SourceTree?.GetText().Lines[error.Line() - 1]}")));
        }
        image.Position = symbols.Position = 0;
        return (_context.LoadFromStream(image, symbols), MetadataReference.CreateFromImage(image.ToArray()));
    }

    public void Dispose() => _context.Unload();
}
