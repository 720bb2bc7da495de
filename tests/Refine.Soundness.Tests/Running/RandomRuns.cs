using System.Globalization;
using System.Reflection;
using Refine.Soundness.Tests.Programs;

namespace Refine.Soundness.Tests.Running;

/// <summary>The failures of one run, and the calls that made it.</summary>
internal sealed record Run(IReadOnlyList<Failure> Failures, string Calls);

/// <summary>Runs a program on random inputs that meet its precondition. The same program gets the same inputs each time.</summary>
internal sealed class RandomRuns(RandomProgram program, Assembly assembly)
{
    private const int RunsEachProgram = 150, MostDraws = 200;

    private readonly Random _random = new(program.Seed);
    private readonly Type _subject = assembly.GetType(program.TypeName, throwOnError: true)!;

    public List<Run> All()
    {
        var entry = _subject.GetMethod("Run")!;
        return [.. Enumerable.Range(0, RunsEachProgram).Select(_ => RunOnNewObject(entry))];
    }

    private static string Show(object value) => value switch
    {
        IEnumerable<int> items => $"[{string.Join(", ", items)}]",
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        _ => $"{{ {string.Join(", ", value.GetType().GetFields().Select(field => $"{field.Name} = {field.GetValue(value)}"))} }}",
    };

    /// <summary>Later calls meet the private state that earlier ones left, even by throwing.</summary>
    private Run RunOnNewObject(MethodInfo entry)
    {
        object subject = Activator.CreateInstance(_subject)!;
        var (failures, calls) = (new List<Failure>(), new List<string>());
        for (int left = _random.Pick(1, 1, 3); left > 0 && failures.TrueForAll(failure => failure.IsExpected); left--)
        {
            if (Enumerable.Range(0, MostDraws).Select(_ => Draw(entry)).FirstOrDefault(program.Admits) is not { } given) break;
            calls.Add($"Run({string.Join(", ", given.Select(input => $"{input.Key}: {given.First(other => ReferenceEquals(other.Value, input.Value)).Key switch { var same when same != input.Key => same, _ => Show(input.Value) }}"))})");
            var seen = Watch.Run(program, () => entry.Invoke(subject, BindingFlags.DoNotWrapExceptions, null, [.. given.Values], null), out bool wasCutOff);
            failures.AddRange(seen);
            if (wasCutOff) break;
        }
        return new(failures, string.Join("; ", calls));
    }

    private OrderedDictionary<string, object> Draw(MethodInfo entry)
    {
        var given = new OrderedDictionary<string, object>();
        foreach (var parameter in entry.GetParameters())
        {
            var type = parameter.ParameterType;
            given[parameter.Name!] = !type.IsValueType && _random.Chance(35) && given.Values.FirstOrDefault(type.IsInstanceOfType) is { } alias ? alias : Draw(type);
        }
        return given;
    }

    private object Draw(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.Int32 => (int)IntegerType.Int.Draw(_random),
        TypeCode.Int64 => (long)IntegerType.Long.Draw(_random),
        TypeCode.UInt32 => (uint)IntegerType.UInt.Draw(_random),
        TypeCode.UInt64 => (ulong)IntegerType.ULong.Draw(_random),
        TypeCode.Int16 => (short)IntegerType.Short.Draw(_random),
        TypeCode.Byte => (byte)IntegerType.Byte.Draw(_random),
        _ when type == typeof(int[]) => DrawElements().ToArray(),
        _ when type == typeof(List<int>) => DrawElements().ToList(),
        _ => DrawBox(type),
    };

    private IEnumerable<int> DrawElements() => Enumerable.Range(0, _random.Pick(0, 1, 1, 2, 3, 4, 9)).Select(_ => (int)IntegerType.Int.Draw(_random));

    private object DrawBox(Type type)
    {
        object box = Activator.CreateInstance(type)!;
        foreach (var field in type.GetFields())
            field.SetValue(box, field.Name == "Size" ? Math.Max(1, (int)Draw(typeof(int))) : Draw(field.FieldType));
        return box;
    }
}
