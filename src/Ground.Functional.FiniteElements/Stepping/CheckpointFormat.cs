using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Ground.Functional.FiniteElements;

/// <summary>The bytes of a checkpoint: two lines of text, the stepper's state as it lies in memory, and the SHA-256 of all that.</summary>
internal sealed class CheckpointFormat
{
    /// <summary>The first line. Its digit is the layout's version.</summary>
    private static readonly byte[] Signature = "Ground.Functional checkpoint 1\n"u8.ToArray();

    /// <summary>Both lines. The second names the release and the input.</summary>
    private readonly byte[] header;

    public CheckpointFormat(object input)
    {
        var release = typeof(CheckpointFormat).Assembly.GetName().Version;
        header = [.. Signature, .. Encoding.ASCII.GetBytes($"{release} {Digest.Of(input)}\n")];
    }

    public ReadOnlyMemory<byte> Write(TimeStepper stepper)
    {
        var stream = new MemoryStream();
        ReadOnlyMemory<byte> Written() => stream.GetBuffer().AsMemory(0, (int)stream.Length);
        void Put<T>(params ReadOnlySpan<T> items)
            where T : unmanaged => stream.Write(MemoryMarshal.AsBytes(items));

        var model = stepper.Model;
        Put<byte>(header);
        Put(model.Unknowns.Count, stepper.History.Count, stepper.Kept.Count);
        Put(stepper.State);
        Put<double>(model.Solution);
        Put<double>(model.LastIncrement);
        Put<Tensor>(Array.ConvertAll(model.States, Pack));
        foreach (var step in stepper.History)
        {
            Put(step.Days, step.Factor);
            Put<double>(step.Monitored);
        }

        foreach (var snapshot in stepper.Kept)
        {
            Put(snapshot.Days, snapshot.Factor);
            Put<Vec>(snapshot.Nodal);
            Put<Tensor>(snapshot.Stresses);
        }

        Put<byte>(SHA256.HashData(Written().Span));
        return Written();
    }

    /// <summary>Puts a stepper that has not yet run into the state that was written.</summary>
    /// <exception cref="NoResultException">The bytes are not a whole checkpoint of this input.</exception>
    public void Restore(TimeStepper stepper, ReadOnlySpan<byte> bytes)
    {
        var model = stepper.Model;
        if (ReasonToRefuse(bytes, model.Unknowns.Count) is { } reason)
        {
            throw new NoResultException(WarningCodes.NotApplicable, reason);
        }

        var reader = new CheckpointReader(bytes[header.Length..]);
        var unknownCount = reader.Read<int>();
        var stepCount = reader.Read<int>();
        var snapshotCount = reader.Read<int>();
        stepper.State = reader.Read<StepperState>();
        reader.Read<double>(unknownCount).CopyTo(model.Solution, 0);
        reader.Read<double>(unknownCount).CopyTo(model.LastIncrement, 0);
        Array.ConvertAll(reader.Read<Tensor>(model.States.Length), Unpack).CopyTo(model.States, 0);

        var monitoredCount = stepper.History[0].Monitored.Length;
        stepper.History.Clear();
        for (var i = 0; i < stepCount; i++)
        {
            var days = reader.Read<double>();
            var factor = reader.Read<double>();
            stepper.History.Add(new(days, factor, reader.Read<double>(monitoredCount)));
        }

        for (var i = 0; i < snapshotCount; i++)
        {
            var days = reader.Read<double>();
            var factor = reader.Read<double>();
            var nodal = reader.Read<Vec>(model.Mesh.Positions.Count);
            var stresses = reader.Read<Tensor>(model.States.Length);
            stepper.Kept.Add(new(days, factor, nodal, stresses));
        }
    }

    /// <summary>A tensor uses six of its eight lanes, so a law's internal variable is stored in the seventh.</summary>
    private static Tensor Pack(MaterialState state) => new(state.Stress.Parts.WithElement(Tensor.Size, state.InternalVariable));

    private static MaterialState Unpack(Tensor packed) => new(new(packed.Parts.WithElement(Tensor.Size, 0)), packed[Tensor.Size]);

    private Phrase? ReasonToRefuse(ReadOnlySpan<byte> bytes, int unknownCount)
    {
        if (!bytes.StartsWith(Signature))
        {
            return Phrases.FemCheckpoint.NotACheckpoint;
        }

        var isTooShort = bytes.Length < header.Length + SHA256.HashSizeInBytes;
        if (isTooShort || !bytes.EndsWith(SHA256.HashData(bytes[..^SHA256.HashSizeInBytes])))
        {
            return Phrases.FemCheckpoint.Damaged;
        }

        var isOfThisModel = bytes.StartsWith(header) && MemoryMarshal.Read<int>(bytes[header.Length..]) == unknownCount;
        return isOfThisModel ? null : Phrases.FemCheckpoint.OfAnotherCase;
    }

    private ref struct CheckpointReader(ReadOnlySpan<byte> bytes)
    {
        private ReadOnlySpan<byte> unread = bytes;

        public T Read<T>()
            where T : unmanaged => Read<T>(1)[0];

        public T[] Read<T>(int count)
            where T : unmanaged
        {
            var items = new T[count];
            var target = MemoryMarshal.AsBytes(items.AsSpan());
            unread[..target.Length].CopyTo(target);
            unread = unread[target.Length..];
            return items;
        }
    }
}
