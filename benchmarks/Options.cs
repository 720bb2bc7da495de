namespace Refine.Benchmarks;

/// <summary>A mistake in the command line, or a measurement that would mean nothing.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);

internal sealed record Options(IReadOnlyList<string> Rows, string? Kernels = null, string? Dafny = null, string? Library = null, double Scale = 1)
{
    public int Scaled(int size) => Math.Max(1, (int)(size * Scale));

    public static Options Parse(string[] arguments, IReadOnlyCollection<string> rows)
    {
        var (options, rest) = (new Options([]), new Queue<string>(arguments));
        while (rest.TryDequeue(out string? word))
        {
            string Value() => rest.TryDequeue(out string? value) ? value : throw new BenchmarkException($"{word} needs a value.");
            string Existing(Func<string, bool> exists) => Value() is var path && exists(path) ? Path.GetFullPath(path) : throw new BenchmarkException($"{word}: '{path}' was not found.");
            options = word switch
            {
                "--kernels" => options with { Kernels = Existing(Directory.Exists) },
                "--dafny" => options with { Dafny = Existing(File.Exists) },
                "--library" => options with { Library = Existing(Directory.Exists) },
                "--scale" => options with { Scale = double.TryParse(Value(), out double scale) && scale is > 0 and <= 100 ? scale : throw new BenchmarkException("--scale must be above 0 and at most 100.") },
                _ when rows.Contains(word) => options with { Rows = [.. options.Rows, word] },
                _ => throw new BenchmarkException($"'{word}' is no row or option."),
            };
        }
        return options.Rows.Count > 0 ? options : options with { Rows = [.. rows] };
    }
}
