using System.Collections;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Numerics;
using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace Refine.Specs.Tests.Inputs;

/// <summary>Makes a value of any type that a specification takes. One seed always gives equal values.</summary>
internal sealed class Generator
{
    private static readonly Regex[] Patterns = [new("a+"), new(","), new("b*")];
    private static readonly Type[] Buffers = [typeof(byte[]), typeof(Span<byte>), typeof(ReadOnlySpan<byte>)];
    private static readonly DateTime RepeatedHour = new(2024, 10, 27, 2, 30, 0);
    private static readonly TimeZoneInfo Seasonal = TimeZoneInfo.CreateCustomTimeZone("Seasonal", TimeSpan.FromHours(1), null, null, null,
    [
        TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(new(2000, 1, 1), new(2099, 12, 31), TimeSpan.FromHours(1),
            TimeZoneInfo.TransitionTime.CreateFixedDateRule(new(1, 1, 1, 2, 0, 0), 3, 31),
            TimeZoneInfo.TransitionTime.CreateFixedDateRule(new(1, 1, 1, 3, 0, 0), 10, 27)),
    ]);

    private readonly Scalars _scalars;
    private readonly BigInteger[] _constants;

    public Generator(int seed, BigInteger[] constants)
    {
        Random = new Random(seed);
        _constants = constants;
        _scalars = new Scalars(Random, constants);
    }

    public Random Random { get; }

    public T Pick<T>(params T[] choices) => _scalars.Pick(choices);

    public string Format() => Pick("BDGNPXbdnx".ToCharArray()) + Pick("", "", "0", "2", "9", "12", "-", ":");

    public T Make<T>() => (T)Make(typeof(T));

    public T[] Several<T>() => [.. Enumerable.Range(0, _scalars.Size()).Select(_ => Make<T>())];

    public object Make(Type type) => type switch
    {
        { IsByRef: true } => Make(type.GetElementType()!),
        { IsEnum: true } => _scalars.Enumeration(type),
        _ when Buffers.Contains(type) && _constants.Length > 0 && Random.Next(3) == 0 => Sized(type),
        { IsArray: true } => Invoke(this, nameof(Several), [type.GetElementType()!]),
        _ when type.IsSubclassOf(typeof(Delegate)) => Delegates.Make(type, Random.Next(), _constants),
        { IsGenericType: true } => Containers.Make(type, this),
        _ => Plain(type),
    };

    public static object Invoke(object target, string method, Type[] typeArguments, params object[] arguments) => target.GetType()
        .GetMethod(method)!.MakeGenericMethod(typeArguments).Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;

    /// <summary>A buffer whose length is beside a constant of the specification.</summary>
    private object Sized(Type type)
    {
        byte[] bytes = new byte[(int)BigInteger.Clamp(Pick(_constants) + Random.Next(-1, 2), 0, 100)];
        Random.NextBytes(bytes);
        return type.IsArray ? bytes : (object)bytes.AsMemory();
    }

    private object Plain(Type type) => type.Name switch
    {
        nameof(Boolean) => Pick(false, true),
        nameof(SByte) or nameof(Byte) or nameof(Int16) or nameof(UInt16) or nameof(Int32) or nameof(UInt32) or nameof(Int64) or nameof(UInt64) =>
            Invoke(_scalars, nameof(Scalars.Integer), [type]),
        nameof(BigInteger) => new BigInteger(Make<long>()),
        nameof(Single) => (float)_scalars.Real(),
        nameof(Double) => _scalars.Real(),
        nameof(Decimal) => _scalars.Decimal(),
        nameof(Char) => _scalars.Letter(),
        nameof(String) => _scalars.Text(),
        nameof(Object) => new object(),
        nameof(Rune) => new Rune(Pick('a', 0x7F, 0x80, 0xFFFF, 0x10000, 0x10FFFF)),
        nameof(Token) => new Token(Random.Next(1, 6)),
        nameof(Enum) => _scalars.Enumeration(typeof(DayOfWeek)),
        nameof(Guid) => new Guid(Make<int>(), 0, 0, new byte[8]),
        nameof(DateTime) when Random.Next(10) == 0 => RepeatedHour,
        nameof(DateTimeOffset) when Random.Next(10) == 0 => new DateTimeOffset(RepeatedHour, TimeSpan.FromHours(1)),
        nameof(DateTime) => _scalars.Date(),
        nameof(DateTimeOffset) => new DateTimeOffset(_scalars.Date().Ticks / 2 + TimeSpan.TicksPerDay, TimeSpan.FromHours(Random.Next(-14, 15))),
        nameof(DateOnly) => DateOnly.FromDateTime(_scalars.Date()),
        nameof(TimeOnly) => TimeOnly.FromDateTime(_scalars.Date()),
        nameof(TimeSpan) => _scalars.Duration(),
        nameof(TimeZoneInfo) => Pick(TimeZoneInfo.Utc, Seasonal, TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(5), null, null)),
        nameof(Stopwatch) => new Stopwatch(),
        nameof(Array) => Make(Pick(typeof(byte[]), typeof(byte[]), typeof(int[]))),
        nameof(IEnumerable) => Make<int[]>(),
        nameof(BitArray) => new BitArray(Several<bool>()),
        nameof(StringBuilder) => new StringBuilder(_scalars.Text()),
        nameof(Encoding) => Pick(Encoding.UTF8, Encoding.ASCII, Encoding.Unicode),
        nameof(CultureInfo) or nameof(IFormatProvider) => CultureInfo.InvariantCulture,
        nameof(Regex) => Pick(Patterns),
        nameof(Capture) or nameof(Group) or nameof(Match) => Pick(Patterns).Match(_scalars.Text()),
        nameof(GroupCollection) => Make<Match>().Groups,
        nameof(Version) => Pick(new Version(1, 2), new Version(0, 0, 3, 4)),
        nameof(IPAddress) => Pick(IPAddress.Loopback, IPAddress.IPv6Loopback),
        nameof(ParallelOptions) => new ParallelOptions(),
        nameof(CancellationTokenSource) => new CancellationTokenSource(),
        nameof(Uri) => new Uri(Pick("https://example.org/a?b", "a/b"), UriKind.RelativeOrAbsolute),
        nameof(Type) => Pick(typeof(int), typeof(object)),
        nameof(Exception) => new InvalidOperationException(),
        nameof(Random) => new Random(Random.Next()),
        nameof(Task) => Task.CompletedTask,
        nameof(CancellationToken) => new CancellationToken(Random.Next(8) == 0),
        nameof(MemoryStream) => new MemoryStream(Several<byte>()),
        nameof(Stream) => Pick<Stream>(Make<MemoryStream>(), new MemoryStream(), new BufferedStream(Make<MemoryStream>())),
        nameof(TextReader) => Pick<TextReader>(new StringReader(_scalars.Text()), new StreamReader(Make<MemoryStream>())),
        nameof(StringWriter) => new StringWriter(),
        nameof(TextWriter) => Pick<TextWriter>(new StringWriter(), new StreamWriter(new MemoryStream())),
        nameof(BinaryReader) => new BinaryReader(Make<MemoryStream>()),
        nameof(BinaryWriter) => new BinaryWriter(new MemoryStream()),
        nameof(Ardalis.GuardClauses.IGuardClause) => Ardalis.GuardClauses.Guard.Against,
        _ => throw new NotSupportedException($"There is no generator for {type}."),
    };
}
